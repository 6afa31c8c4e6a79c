/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Calibration Run</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The total root MSEP of each parameter setting, on shared images.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getMethod <em>Method</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getRepetitions <em>Repetitions</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getBest <em>Best</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getProposed <em>Proposed</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsep <em>Fresh Rmsep</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsepLow <em>Fresh Rmsep Low</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsepHigh <em>Fresh Rmsep High</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getVerdict <em>Verdict</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CalibrationRun#getTrials <em>Trials</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun()
 * @generated
 */
public class CalibrationRun extends Run
{
	/**
	 * The default value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected static final String METHOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected String method = METHOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected static final int REPETITIONS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected int repetitions = REPETITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getBest() <em>Best</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBest()
	 * @generated
	 * @ordered
	 */
	protected static final String BEST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBest() <em>Best</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBest()
	 * @generated
	 * @ordered
	 */
	protected String best = BEST_EDEFAULT;

	/**
	 * The default value of the '{@link #getProposed() <em>Proposed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProposed()
	 * @generated
	 * @ordered
	 */
	protected static final String PROPOSED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProposed() <em>Proposed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProposed()
	 * @generated
	 * @ordered
	 */
	protected String proposed = PROPOSED_EDEFAULT;

	/**
	 * The default value of the '{@link #getFreshRmsep() <em>Fresh Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreshRmsep()
	 * @generated
	 * @ordered
	 */
	protected static final Double FRESH_RMSEP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFreshRmsep() <em>Fresh Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreshRmsep()
	 * @generated
	 * @ordered
	 */
	protected Double freshRmsep = FRESH_RMSEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getFreshRmsepLow() <em>Fresh Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreshRmsepLow()
	 * @generated
	 * @ordered
	 */
	protected static final Double FRESH_RMSEP_LOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFreshRmsepLow() <em>Fresh Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreshRmsepLow()
	 * @generated
	 * @ordered
	 */
	protected Double freshRmsepLow = FRESH_RMSEP_LOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getFreshRmsepHigh() <em>Fresh Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreshRmsepHigh()
	 * @generated
	 * @ordered
	 */
	protected static final Double FRESH_RMSEP_HIGH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFreshRmsepHigh() <em>Fresh Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreshRmsepHigh()
	 * @generated
	 * @ordered
	 */
	protected Double freshRmsepHigh = FRESH_RMSEP_HIGH_EDEFAULT;

	/**
	 * The default value of the '{@link #getVerdict() <em>Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerdict()
	 * @generated
	 * @ordered
	 */
	protected static final String VERDICT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVerdict() <em>Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerdict()
	 * @generated
	 * @ordered
	 */
	protected String verdict = VERDICT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getTrials() <em>Trials</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrials()
	 * @generated
	 * @ordered
	 */
	protected EList<Trial> trials;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CalibrationRun()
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
		return StudyPackage.Literals.CALIBRATION_RUN;
	}

	/**
	 * Returns the value of the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Method</em>' attribute.
	 * @see #setMethod(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_Method()
	 * @generated
	 */
	public String getMethod()
	{
		return method;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getMethod <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMethod the new value of the '<em>Method</em>' attribute.
	 * @see #getMethod()
	 * @generated
	 */
	public void setMethod(String newMethod)
	{
		String oldMethod = method;
		method = newMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__METHOD, oldMethod, method));
	}

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_Seed()
	 * @generated
	 */
	public long getSeed()
	{
		return seed;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSeed the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	public void setSeed(long newSeed)
	{
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__SEED, oldSeed, seed));
	}

	/**
	 * Returns the value of the '<em><b>Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Repetitions</em>' attribute.
	 * @see #setRepetitions(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_Repetitions()
	 * @generated
	 */
	public int getRepetitions()
	{
		return repetitions;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getRepetitions <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRepetitions the new value of the '<em>Repetitions</em>' attribute.
	 * @see #getRepetitions()
	 * @generated
	 */
	public void setRepetitions(int newRepetitions)
	{
		int oldRepetitions = repetitions;
		repetitions = newRepetitions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__REPETITIONS, oldRepetitions, repetitions));
	}

	/**
	 * Returns the value of the '<em><b>Best</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The label of the setting with the smallest error.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Best</em>' attribute.
	 * @see #setBest(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_Best()
	 * @generated
	 */
	public String getBest()
	{
		return best;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getBest <em>Best</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBest the new value of the '<em>Best</em>' attribute.
	 * @see #getBest()
	 * @generated
	 */
	public void setBest(String newBest)
	{
		String oldBest = best;
		best = newBest;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__BEST, oldBest, best));
	}

	/**
	 * Returns the value of the '<em><b>Proposed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The label of the simplest setting that is not distinguishable from the best.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Proposed</em>' attribute.
	 * @see #setProposed(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_Proposed()
	 * @generated
	 */
	public String getProposed()
	{
		return proposed;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getProposed <em>Proposed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newProposed the new value of the '<em>Proposed</em>' attribute.
	 * @see #getProposed()
	 * @generated
	 */
	public void setProposed(String newProposed)
	{
		String oldProposed = proposed;
		proposed = newProposed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__PROPOSED, oldProposed, proposed));
	}

	/**
	 * Returns the value of the '<em><b>Fresh Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The proposed setting's error on images that played no part in choosing it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fresh Rmsep</em>' attribute.
	 * @see #setFreshRmsep(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_FreshRmsep()
	 * @generated
	 */
	public Double getFreshRmsep()
	{
		return freshRmsep;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsep <em>Fresh Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFreshRmsep the new value of the '<em>Fresh Rmsep</em>' attribute.
	 * @see #getFreshRmsep()
	 * @generated
	 */
	public void setFreshRmsep(Double newFreshRmsep)
	{
		Double oldFreshRmsep = freshRmsep;
		freshRmsep = newFreshRmsep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__FRESH_RMSEP, oldFreshRmsep, freshRmsep));
	}

	/**
	 * Returns the value of the '<em><b>Fresh Rmsep Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fresh Rmsep Low</em>' attribute.
	 * @see #setFreshRmsepLow(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_FreshRmsepLow()
	 * @generated
	 */
	public Double getFreshRmsepLow()
	{
		return freshRmsepLow;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsepLow <em>Fresh Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFreshRmsepLow the new value of the '<em>Fresh Rmsep Low</em>' attribute.
	 * @see #getFreshRmsepLow()
	 * @generated
	 */
	public void setFreshRmsepLow(Double newFreshRmsepLow)
	{
		Double oldFreshRmsepLow = freshRmsepLow;
		freshRmsepLow = newFreshRmsepLow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_LOW, oldFreshRmsepLow, freshRmsepLow));
	}

	/**
	 * Returns the value of the '<em><b>Fresh Rmsep High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fresh Rmsep High</em>' attribute.
	 * @see #setFreshRmsepHigh(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_FreshRmsepHigh()
	 * @generated
	 */
	public Double getFreshRmsepHigh()
	{
		return freshRmsepHigh;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsepHigh <em>Fresh Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFreshRmsepHigh the new value of the '<em>Fresh Rmsep High</em>' attribute.
	 * @see #getFreshRmsepHigh()
	 * @generated
	 */
	public void setFreshRmsepHigh(Double newFreshRmsepHigh)
	{
		Double oldFreshRmsepHigh = freshRmsepHigh;
		freshRmsepHigh = newFreshRmsepHigh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_HIGH, oldFreshRmsepHigh, freshRmsepHigh));
	}

	/**
	 * Returns the value of the '<em><b>Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Verdict</em>' attribute.
	 * @see #setVerdict(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_Verdict()
	 * @generated
	 */
	public String getVerdict()
	{
		return verdict;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CalibrationRun#getVerdict <em>Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newVerdict the new value of the '<em>Verdict</em>' attribute.
	 * @see #getVerdict()
	 * @generated
	 */
	public void setVerdict(String newVerdict)
	{
		String oldVerdict = verdict;
		verdict = newVerdict;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CALIBRATION_RUN__VERDICT, oldVerdict, verdict));
	}

	/**
	 * Returns the value of the '<em><b>Trials</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Trial}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Trials</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun_Trials()
	 * @generated
	 */
	public EList<Trial> getTrials()
	{
		if (trials == null)
		{
			trials = new EObjectContainmentEList<Trial>(Trial.class, this, StudyPackage.CALIBRATION_RUN__TRIALS);
		}
		return trials;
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
			case StudyPackage.CALIBRATION_RUN__TRIALS:
				return ((InternalEList<?>)getTrials()).basicRemove(otherEnd, msgs);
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
			case StudyPackage.CALIBRATION_RUN__METHOD:
				return getMethod();
			case StudyPackage.CALIBRATION_RUN__SEED:
				return getSeed();
			case StudyPackage.CALIBRATION_RUN__REPETITIONS:
				return getRepetitions();
			case StudyPackage.CALIBRATION_RUN__BEST:
				return getBest();
			case StudyPackage.CALIBRATION_RUN__PROPOSED:
				return getProposed();
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP:
				return getFreshRmsep();
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_LOW:
				return getFreshRmsepLow();
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_HIGH:
				return getFreshRmsepHigh();
			case StudyPackage.CALIBRATION_RUN__VERDICT:
				return getVerdict();
			case StudyPackage.CALIBRATION_RUN__TRIALS:
				return getTrials();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.CALIBRATION_RUN__METHOD:
				setMethod((String)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__SEED:
				setSeed((Long)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__REPETITIONS:
				setRepetitions((Integer)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__BEST:
				setBest((String)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__PROPOSED:
				setProposed((String)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP:
				setFreshRmsep((Double)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_LOW:
				setFreshRmsepLow((Double)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_HIGH:
				setFreshRmsepHigh((Double)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__VERDICT:
				setVerdict((String)newValue);
				return;
			case StudyPackage.CALIBRATION_RUN__TRIALS:
				getTrials().clear();
				getTrials().addAll((Collection<? extends Trial>)newValue);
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
			case StudyPackage.CALIBRATION_RUN__METHOD:
				setMethod(METHOD_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__REPETITIONS:
				setRepetitions(REPETITIONS_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__BEST:
				setBest(BEST_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__PROPOSED:
				setProposed(PROPOSED_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP:
				setFreshRmsep(FRESH_RMSEP_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_LOW:
				setFreshRmsepLow(FRESH_RMSEP_LOW_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_HIGH:
				setFreshRmsepHigh(FRESH_RMSEP_HIGH_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__VERDICT:
				setVerdict(VERDICT_EDEFAULT);
				return;
			case StudyPackage.CALIBRATION_RUN__TRIALS:
				getTrials().clear();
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
			case StudyPackage.CALIBRATION_RUN__METHOD:
				return METHOD_EDEFAULT == null ? method != null : !METHOD_EDEFAULT.equals(method);
			case StudyPackage.CALIBRATION_RUN__SEED:
				return seed != SEED_EDEFAULT;
			case StudyPackage.CALIBRATION_RUN__REPETITIONS:
				return repetitions != REPETITIONS_EDEFAULT;
			case StudyPackage.CALIBRATION_RUN__BEST:
				return BEST_EDEFAULT == null ? best != null : !BEST_EDEFAULT.equals(best);
			case StudyPackage.CALIBRATION_RUN__PROPOSED:
				return PROPOSED_EDEFAULT == null ? proposed != null : !PROPOSED_EDEFAULT.equals(proposed);
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP:
				return FRESH_RMSEP_EDEFAULT == null ? freshRmsep != null : !FRESH_RMSEP_EDEFAULT.equals(freshRmsep);
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_LOW:
				return FRESH_RMSEP_LOW_EDEFAULT == null ? freshRmsepLow != null : !FRESH_RMSEP_LOW_EDEFAULT.equals(freshRmsepLow);
			case StudyPackage.CALIBRATION_RUN__FRESH_RMSEP_HIGH:
				return FRESH_RMSEP_HIGH_EDEFAULT == null ? freshRmsepHigh != null : !FRESH_RMSEP_HIGH_EDEFAULT.equals(freshRmsepHigh);
			case StudyPackage.CALIBRATION_RUN__VERDICT:
				return VERDICT_EDEFAULT == null ? verdict != null : !VERDICT_EDEFAULT.equals(verdict);
			case StudyPackage.CALIBRATION_RUN__TRIALS:
				return trials != null && !trials.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (method: ");
		result.append(method);
		result.append(", seed: ");
		result.append(seed);
		result.append(", repetitions: ");
		result.append(repetitions);
		result.append(", best: ");
		result.append(best);
		result.append(", proposed: ");
		result.append(proposed);
		result.append(", freshRmsep: ");
		result.append(freshRmsep);
		result.append(", freshRmsepLow: ");
		result.append(freshRmsepLow);
		result.append(", freshRmsepHigh: ");
		result.append(freshRmsepHigh);
		result.append(", verdict: ");
		result.append(verdict);
		result.append(')');
		return result.toString();
	}

} // CalibrationRun
