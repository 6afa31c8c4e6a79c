/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Results</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The latest result of each kind of run.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Results#getReserve <em>Reserve</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Results#getBich <em>Bich</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Results#getBootstrap <em>Bootstrap</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Results#getCalibration <em>Calibration</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Results#getBacktest <em>Backtest</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Results#getSelection <em>Selection</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getResults()
 * @generated
 */
public class Results extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The cached value of the '{@link #getReserve() <em>Reserve</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected ReserveRun reserve;

	/**
	 * The cached value of the '{@link #getBich() <em>Bich</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBich()
	 * @generated
	 * @ordered
	 */
	protected BichRun bich;

	/**
	 * The cached value of the '{@link #getBootstrap() <em>Bootstrap</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBootstrap()
	 * @generated
	 * @ordered
	 */
	protected BootstrapRun bootstrap;

	/**
	 * The cached value of the '{@link #getCalibration() <em>Calibration</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCalibration()
	 * @generated
	 * @ordered
	 */
	protected CalibrationRun calibration;

	/**
	 * The cached value of the '{@link #getBacktest() <em>Backtest</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBacktest()
	 * @generated
	 * @ordered
	 */
	protected BacktestRun backtest;

	/**
	 * The cached value of the '{@link #getSelection() <em>Selection</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSelection()
	 * @generated
	 * @ordered
	 */
	protected SelectionRun selection;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Results()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.RESULTS;
	}

	/**
	 * Returns the value of the '<em><b>Reserve</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reserve</em>' containment reference.
	 * @see #setReserve(ReserveRun)
	 * @see org.runoff.model.internal.study.StudyPackage#getResults_Reserve()
	 * @generated
	 */
	public ReserveRun getReserve()
	{
		return reserve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetReserve(ReserveRun newReserve, NotificationChain msgs)
	{
		ReserveRun oldReserve = reserve;
		reserve = newReserve;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__RESERVE, oldReserve, newReserve);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Results#getReserve <em>Reserve</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReserve the new value of the '<em>Reserve</em>' containment reference.
	 * @see #getReserve()
	 * @generated
	 */
	public void setReserve(ReserveRun newReserve)
	{
		if (newReserve != reserve)
		{
			NotificationChain msgs = null;
			if (reserve != null)
				msgs = reserve.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__RESERVE, null, msgs);
			if (newReserve != null)
				msgs = newReserve.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__RESERVE, null, msgs);
			msgs = basicSetReserve(newReserve, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__RESERVE, newReserve, newReserve));
	}

	/**
	 * Returns the value of the '<em><b>Bich</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bich</em>' containment reference.
	 * @see #setBich(BichRun)
	 * @see org.runoff.model.internal.study.StudyPackage#getResults_Bich()
	 * @generated
	 */
	public BichRun getBich()
	{
		return bich;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBich(BichRun newBich, NotificationChain msgs)
	{
		BichRun oldBich = bich;
		bich = newBich;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__BICH, oldBich, newBich);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Results#getBich <em>Bich</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBich the new value of the '<em>Bich</em>' containment reference.
	 * @see #getBich()
	 * @generated
	 */
	public void setBich(BichRun newBich)
	{
		if (newBich != bich)
		{
			NotificationChain msgs = null;
			if (bich != null)
				msgs = bich.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__BICH, null, msgs);
			if (newBich != null)
				msgs = newBich.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__BICH, null, msgs);
			msgs = basicSetBich(newBich, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__BICH, newBich, newBich));
	}

	/**
	 * Returns the value of the '<em><b>Bootstrap</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bootstrap</em>' containment reference.
	 * @see #setBootstrap(BootstrapRun)
	 * @see org.runoff.model.internal.study.StudyPackage#getResults_Bootstrap()
	 * @generated
	 */
	public BootstrapRun getBootstrap()
	{
		return bootstrap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBootstrap(BootstrapRun newBootstrap, NotificationChain msgs)
	{
		BootstrapRun oldBootstrap = bootstrap;
		bootstrap = newBootstrap;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__BOOTSTRAP, oldBootstrap, newBootstrap);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Results#getBootstrap <em>Bootstrap</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBootstrap the new value of the '<em>Bootstrap</em>' containment reference.
	 * @see #getBootstrap()
	 * @generated
	 */
	public void setBootstrap(BootstrapRun newBootstrap)
	{
		if (newBootstrap != bootstrap)
		{
			NotificationChain msgs = null;
			if (bootstrap != null)
				msgs = bootstrap.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__BOOTSTRAP, null, msgs);
			if (newBootstrap != null)
				msgs = newBootstrap.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__BOOTSTRAP, null, msgs);
			msgs = basicSetBootstrap(newBootstrap, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__BOOTSTRAP, newBootstrap, newBootstrap));
	}

	/**
	 * Returns the value of the '<em><b>Calibration</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Calibration</em>' containment reference.
	 * @see #setCalibration(CalibrationRun)
	 * @see org.runoff.model.internal.study.StudyPackage#getResults_Calibration()
	 * @generated
	 */
	public CalibrationRun getCalibration()
	{
		return calibration;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCalibration(CalibrationRun newCalibration, NotificationChain msgs)
	{
		CalibrationRun oldCalibration = calibration;
		calibration = newCalibration;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__CALIBRATION, oldCalibration, newCalibration);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Results#getCalibration <em>Calibration</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCalibration the new value of the '<em>Calibration</em>' containment reference.
	 * @see #getCalibration()
	 * @generated
	 */
	public void setCalibration(CalibrationRun newCalibration)
	{
		if (newCalibration != calibration)
		{
			NotificationChain msgs = null;
			if (calibration != null)
				msgs = calibration.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__CALIBRATION, null, msgs);
			if (newCalibration != null)
				msgs = newCalibration.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__CALIBRATION, null, msgs);
			msgs = basicSetCalibration(newCalibration, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__CALIBRATION, newCalibration, newCalibration));
	}

	/**
	 * Returns the value of the '<em><b>Backtest</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Backtest</em>' containment reference.
	 * @see #setBacktest(BacktestRun)
	 * @see org.runoff.model.internal.study.StudyPackage#getResults_Backtest()
	 * @generated
	 */
	public BacktestRun getBacktest()
	{
		return backtest;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBacktest(BacktestRun newBacktest, NotificationChain msgs)
	{
		BacktestRun oldBacktest = backtest;
		backtest = newBacktest;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__BACKTEST, oldBacktest, newBacktest);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Results#getBacktest <em>Backtest</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBacktest the new value of the '<em>Backtest</em>' containment reference.
	 * @see #getBacktest()
	 * @generated
	 */
	public void setBacktest(BacktestRun newBacktest)
	{
		if (newBacktest != backtest)
		{
			NotificationChain msgs = null;
			if (backtest != null)
				msgs = backtest.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__BACKTEST, null, msgs);
			if (newBacktest != null)
				msgs = newBacktest.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__BACKTEST, null, msgs);
			msgs = basicSetBacktest(newBacktest, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__BACKTEST, newBacktest, newBacktest));
	}

	/**
	 * Returns the value of the '<em><b>Selection</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Selection</em>' containment reference.
	 * @see #setSelection(SelectionRun)
	 * @see org.runoff.model.internal.study.StudyPackage#getResults_Selection()
	 * @generated
	 */
	public SelectionRun getSelection()
	{
		return selection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSelection(SelectionRun newSelection, NotificationChain msgs)
	{
		SelectionRun oldSelection = selection;
		selection = newSelection;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__SELECTION, oldSelection, newSelection);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Results#getSelection <em>Selection</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSelection the new value of the '<em>Selection</em>' containment reference.
	 * @see #getSelection()
	 * @generated
	 */
	public void setSelection(SelectionRun newSelection)
	{
		if (newSelection != selection)
		{
			NotificationChain msgs = null;
			if (selection != null)
				msgs = selection.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__SELECTION, null, msgs);
			if (newSelection != null)
				msgs = newSelection.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RESULTS__SELECTION, null, msgs);
			msgs = basicSetSelection(newSelection, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULTS__SELECTION, newSelection, newSelection));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.RESULTS__RESERVE:
				return basicSetReserve(null, msgs);
			case StudyPackage.RESULTS__BICH:
				return basicSetBich(null, msgs);
			case StudyPackage.RESULTS__BOOTSTRAP:
				return basicSetBootstrap(null, msgs);
			case StudyPackage.RESULTS__CALIBRATION:
				return basicSetCalibration(null, msgs);
			case StudyPackage.RESULTS__BACKTEST:
				return basicSetBacktest(null, msgs);
			case StudyPackage.RESULTS__SELECTION:
				return basicSetSelection(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.RESULTS__RESERVE:
				return getReserve();
			case StudyPackage.RESULTS__BICH:
				return getBich();
			case StudyPackage.RESULTS__BOOTSTRAP:
				return getBootstrap();
			case StudyPackage.RESULTS__CALIBRATION:
				return getCalibration();
			case StudyPackage.RESULTS__BACKTEST:
				return getBacktest();
			case StudyPackage.RESULTS__SELECTION:
				return getSelection();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.RESULTS__RESERVE:
				setReserve((ReserveRun)newValue);
				return;
			case StudyPackage.RESULTS__BICH:
				setBich((BichRun)newValue);
				return;
			case StudyPackage.RESULTS__BOOTSTRAP:
				setBootstrap((BootstrapRun)newValue);
				return;
			case StudyPackage.RESULTS__CALIBRATION:
				setCalibration((CalibrationRun)newValue);
				return;
			case StudyPackage.RESULTS__BACKTEST:
				setBacktest((BacktestRun)newValue);
				return;
			case StudyPackage.RESULTS__SELECTION:
				setSelection((SelectionRun)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.RESULTS__RESERVE:
				setReserve((ReserveRun)null);
				return;
			case StudyPackage.RESULTS__BICH:
				setBich((BichRun)null);
				return;
			case StudyPackage.RESULTS__BOOTSTRAP:
				setBootstrap((BootstrapRun)null);
				return;
			case StudyPackage.RESULTS__CALIBRATION:
				setCalibration((CalibrationRun)null);
				return;
			case StudyPackage.RESULTS__BACKTEST:
				setBacktest((BacktestRun)null);
				return;
			case StudyPackage.RESULTS__SELECTION:
				setSelection((SelectionRun)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.RESULTS__RESERVE:
				return reserve != null;
			case StudyPackage.RESULTS__BICH:
				return bich != null;
			case StudyPackage.RESULTS__BOOTSTRAP:
				return bootstrap != null;
			case StudyPackage.RESULTS__CALIBRATION:
				return calibration != null;
			case StudyPackage.RESULTS__BACKTEST:
				return backtest != null;
			case StudyPackage.RESULTS__SELECTION:
				return selection != null;
		}
		return super.eIsSet(featureID);
	}

} // Results
