/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Estimate Row</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A method's estimate. A figure that does not apply is absent.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getReported <em>Reported</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getPaid <em>Paid</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getReserve <em>Reserve</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getIbnr <em>Ibnr</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getRbns <em>Rbns</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getCaseReserves <em>Case Reserves</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getDiscountedReserve <em>Discounted Reserve</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getRmsep <em>Rmsep</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getProcessError <em>Process Error</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getEstimationError <em>Estimation Error</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.EstimateRow#getOneYearRmsep <em>One Year Rmsep</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow()
 * @generated
 */
public abstract class EstimateRow extends Row
{
	/**
	 * The default value of the '{@link #getReported() <em>Reported</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReported()
	 * @generated
	 * @ordered
	 */
	protected static final Long REPORTED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReported() <em>Reported</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReported()
	 * @generated
	 * @ordered
	 */
	protected Long reported = REPORTED_EDEFAULT;

	/**
	 * The default value of the '{@link #getPaid() <em>Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaid()
	 * @generated
	 * @ordered
	 */
	protected static final double PAID_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPaid() <em>Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaid()
	 * @generated
	 * @ordered
	 */
	protected double paid = PAID_EDEFAULT;

	/**
	 * The default value of the '{@link #getReserve() <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected static final double RESERVE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getReserve() <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected double reserve = RESERVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getIbnr() <em>Ibnr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIbnr()
	 * @generated
	 * @ordered
	 */
	protected static final Double IBNR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIbnr() <em>Ibnr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIbnr()
	 * @generated
	 * @ordered
	 */
	protected Double ibnr = IBNR_EDEFAULT;

	/**
	 * The default value of the '{@link #getRbns() <em>Rbns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRbns()
	 * @generated
	 * @ordered
	 */
	protected static final Double RBNS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRbns() <em>Rbns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRbns()
	 * @generated
	 * @ordered
	 */
	protected Double rbns = RBNS_EDEFAULT;

	/**
	 * The default value of the '{@link #getCaseReserves() <em>Case Reserves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCaseReserves()
	 * @generated
	 * @ordered
	 */
	protected static final Double CASE_RESERVES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCaseReserves() <em>Case Reserves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCaseReserves()
	 * @generated
	 * @ordered
	 */
	protected Double caseReserves = CASE_RESERVES_EDEFAULT;

	/**
	 * The default value of the '{@link #getDiscountedReserve() <em>Discounted Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiscountedReserve()
	 * @generated
	 * @ordered
	 */
	protected static final Double DISCOUNTED_RESERVE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDiscountedReserve() <em>Discounted Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiscountedReserve()
	 * @generated
	 * @ordered
	 */
	protected Double discountedReserve = DISCOUNTED_RESERVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getRmsep() <em>Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsep()
	 * @generated
	 * @ordered
	 */
	protected static final Double RMSEP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRmsep() <em>Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsep()
	 * @generated
	 * @ordered
	 */
	protected Double rmsep = RMSEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getProcessError() <em>Process Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcessError()
	 * @generated
	 * @ordered
	 */
	protected static final Double PROCESS_ERROR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProcessError() <em>Process Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcessError()
	 * @generated
	 * @ordered
	 */
	protected Double processError = PROCESS_ERROR_EDEFAULT;

	/**
	 * The default value of the '{@link #getEstimationError() <em>Estimation Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimationError()
	 * @generated
	 * @ordered
	 */
	protected static final Double ESTIMATION_ERROR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEstimationError() <em>Estimation Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimationError()
	 * @generated
	 * @ordered
	 */
	protected Double estimationError = ESTIMATION_ERROR_EDEFAULT;

	/**
	 * The default value of the '{@link #getOneYearRmsep() <em>One Year Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOneYearRmsep()
	 * @generated
	 * @ordered
	 */
	protected static final Double ONE_YEAR_RMSEP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOneYearRmsep() <em>One Year Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOneYearRmsep()
	 * @generated
	 * @ordered
	 */
	protected Double oneYearRmsep = ONE_YEAR_RMSEP_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EstimateRow()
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
		return StudyPackage.Literals.ESTIMATE_ROW;
	}

	/**
	 * Returns the value of the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of claims reported so far.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reported</em>' attribute.
	 * @see #setReported(Long)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_Reported()
	 * @generated
	 */
	public Long getReported()
	{
		return reported;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getReported <em>Reported</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReported the new value of the '<em>Reported</em>' attribute.
	 * @see #getReported()
	 * @generated
	 */
	public void setReported(Long newReported)
	{
		Long oldReported = reported;
		reported = newReported;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__REPORTED, oldReported, reported));
	}

	/**
	 * Returns the value of the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Paid</em>' attribute.
	 * @see #setPaid(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_Paid()
	 * @generated
	 */
	public double getPaid()
	{
		return paid;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getPaid <em>Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPaid the new value of the '<em>Paid</em>' attribute.
	 * @see #getPaid()
	 * @generated
	 */
	public void setPaid(double newPaid)
	{
		double oldPaid = paid;
		paid = newPaid;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__PAID, oldPaid, paid));
	}

	/**
	 * Returns the value of the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * All future payments, undiscounted. On the incurred basis it includes the case reserves.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reserve</em>' attribute.
	 * @see #setReserve(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_Reserve()
	 * @generated
	 */
	public double getReserve()
	{
		return reserve;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getReserve <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReserve the new value of the '<em>Reserve</em>' attribute.
	 * @see #getReserve()
	 * @generated
	 */
	public void setReserve(double newReserve)
	{
		double oldReserve = reserve;
		reserve = newReserve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__RESERVE, oldReserve, reserve));
	}

	/**
	 * Returns the value of the '<em><b>Ibnr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ibnr</em>' attribute.
	 * @see #setIbnr(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_Ibnr()
	 * @generated
	 */
	public Double getIbnr()
	{
		return ibnr;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getIbnr <em>Ibnr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newIbnr the new value of the '<em>Ibnr</em>' attribute.
	 * @see #getIbnr()
	 * @generated
	 */
	public void setIbnr(Double newIbnr)
	{
		Double oldIbnr = ibnr;
		ibnr = newIbnr;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__IBNR, oldIbnr, ibnr));
	}

	/**
	 * Returns the value of the '<em><b>Rbns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rbns</em>' attribute.
	 * @see #setRbns(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_Rbns()
	 * @generated
	 */
	public Double getRbns()
	{
		return rbns;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getRbns <em>Rbns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRbns the new value of the '<em>Rbns</em>' attribute.
	 * @see #getRbns()
	 * @generated
	 */
	public void setRbns(Double newRbns)
	{
		Double oldRbns = rbns;
		rbns = newRbns;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__RBNS, oldRbns, rbns));
	}

	/**
	 * Returns the value of the '<em><b>Case Reserves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The case reserves that stand now, on the incurred basis.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Case Reserves</em>' attribute.
	 * @see #setCaseReserves(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_CaseReserves()
	 * @generated
	 */
	public Double getCaseReserves()
	{
		return caseReserves;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getCaseReserves <em>Case Reserves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCaseReserves the new value of the '<em>Case Reserves</em>' attribute.
	 * @see #getCaseReserves()
	 * @generated
	 */
	public void setCaseReserves(Double newCaseReserves)
	{
		Double oldCaseReserves = caseReserves;
		caseReserves = newCaseReserves;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__CASE_RESERVES, oldCaseReserves, caseReserves));
	}

	/**
	 * Returns the value of the '<em><b>Discounted Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Discounted Reserve</em>' attribute.
	 * @see #setDiscountedReserve(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_DiscountedReserve()
	 * @generated
	 */
	public Double getDiscountedReserve()
	{
		return discountedReserve;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getDiscountedReserve <em>Discounted Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDiscountedReserve the new value of the '<em>Discounted Reserve</em>' attribute.
	 * @see #getDiscountedReserve()
	 * @generated
	 */
	public void setDiscountedReserve(Double newDiscountedReserve)
	{
		Double oldDiscountedReserve = discountedReserve;
		discountedReserve = newDiscountedReserve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__DISCOUNTED_RESERVE, oldDiscountedReserve, discountedReserve));
	}

	/**
	 * Returns the value of the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The root mean square error of prediction: analytic in a reserve run, else from the repetitions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rmsep</em>' attribute.
	 * @see #setRmsep(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_Rmsep()
	 * @generated
	 */
	public Double getRmsep()
	{
		return rmsep;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getRmsep <em>Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRmsep the new value of the '<em>Rmsep</em>' attribute.
	 * @see #getRmsep()
	 * @generated
	 */
	public void setRmsep(Double newRmsep)
	{
		Double oldRmsep = rmsep;
		rmsep = newRmsep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__RMSEP, oldRmsep, rmsep));
	}

	/**
	 * Returns the value of the '<em><b>Process Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Process Error</em>' attribute.
	 * @see #setProcessError(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_ProcessError()
	 * @generated
	 */
	public Double getProcessError()
	{
		return processError;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getProcessError <em>Process Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newProcessError the new value of the '<em>Process Error</em>' attribute.
	 * @see #getProcessError()
	 * @generated
	 */
	public void setProcessError(Double newProcessError)
	{
		Double oldProcessError = processError;
		processError = newProcessError;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__PROCESS_ERROR, oldProcessError, processError));
	}

	/**
	 * Returns the value of the '<em><b>Estimation Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Estimation Error</em>' attribute.
	 * @see #setEstimationError(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_EstimationError()
	 * @generated
	 */
	public Double getEstimationError()
	{
		return estimationError;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getEstimationError <em>Estimation Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newEstimationError the new value of the '<em>Estimation Error</em>' attribute.
	 * @see #getEstimationError()
	 * @generated
	 */
	public void setEstimationError(Double newEstimationError)
	{
		Double oldEstimationError = estimationError;
		estimationError = newEstimationError;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__ESTIMATION_ERROR, oldEstimationError, estimationError));
	}

	/**
	 * Returns the value of the '<em><b>One Year Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The root MSEP of the run-off result over a year, or over the horizon of a BICH run.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>One Year Rmsep</em>' attribute.
	 * @see #setOneYearRmsep(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow_OneYearRmsep()
	 * @generated
	 */
	public Double getOneYearRmsep()
	{
		return oneYearRmsep;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.EstimateRow#getOneYearRmsep <em>One Year Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newOneYearRmsep the new value of the '<em>One Year Rmsep</em>' attribute.
	 * @see #getOneYearRmsep()
	 * @generated
	 */
	public void setOneYearRmsep(Double newOneYearRmsep)
	{
		Double oldOneYearRmsep = oneYearRmsep;
		oneYearRmsep = newOneYearRmsep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ESTIMATE_ROW__ONE_YEAR_RMSEP, oldOneYearRmsep, oneYearRmsep));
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
			case StudyPackage.ESTIMATE_ROW__REPORTED:
				return getReported();
			case StudyPackage.ESTIMATE_ROW__PAID:
				return getPaid();
			case StudyPackage.ESTIMATE_ROW__RESERVE:
				return getReserve();
			case StudyPackage.ESTIMATE_ROW__IBNR:
				return getIbnr();
			case StudyPackage.ESTIMATE_ROW__RBNS:
				return getRbns();
			case StudyPackage.ESTIMATE_ROW__CASE_RESERVES:
				return getCaseReserves();
			case StudyPackage.ESTIMATE_ROW__DISCOUNTED_RESERVE:
				return getDiscountedReserve();
			case StudyPackage.ESTIMATE_ROW__RMSEP:
				return getRmsep();
			case StudyPackage.ESTIMATE_ROW__PROCESS_ERROR:
				return getProcessError();
			case StudyPackage.ESTIMATE_ROW__ESTIMATION_ERROR:
				return getEstimationError();
			case StudyPackage.ESTIMATE_ROW__ONE_YEAR_RMSEP:
				return getOneYearRmsep();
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
			case StudyPackage.ESTIMATE_ROW__REPORTED:
				setReported((Long)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__PAID:
				setPaid((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__RESERVE:
				setReserve((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__IBNR:
				setIbnr((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__RBNS:
				setRbns((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__CASE_RESERVES:
				setCaseReserves((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__DISCOUNTED_RESERVE:
				setDiscountedReserve((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__RMSEP:
				setRmsep((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__PROCESS_ERROR:
				setProcessError((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__ESTIMATION_ERROR:
				setEstimationError((Double)newValue);
				return;
			case StudyPackage.ESTIMATE_ROW__ONE_YEAR_RMSEP:
				setOneYearRmsep((Double)newValue);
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
			case StudyPackage.ESTIMATE_ROW__REPORTED:
				setReported(REPORTED_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__PAID:
				setPaid(PAID_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__RESERVE:
				setReserve(RESERVE_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__IBNR:
				setIbnr(IBNR_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__RBNS:
				setRbns(RBNS_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__CASE_RESERVES:
				setCaseReserves(CASE_RESERVES_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__DISCOUNTED_RESERVE:
				setDiscountedReserve(DISCOUNTED_RESERVE_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__RMSEP:
				setRmsep(RMSEP_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__PROCESS_ERROR:
				setProcessError(PROCESS_ERROR_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__ESTIMATION_ERROR:
				setEstimationError(ESTIMATION_ERROR_EDEFAULT);
				return;
			case StudyPackage.ESTIMATE_ROW__ONE_YEAR_RMSEP:
				setOneYearRmsep(ONE_YEAR_RMSEP_EDEFAULT);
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
			case StudyPackage.ESTIMATE_ROW__REPORTED:
				return REPORTED_EDEFAULT == null ? reported != null : !REPORTED_EDEFAULT.equals(reported);
			case StudyPackage.ESTIMATE_ROW__PAID:
				return paid != PAID_EDEFAULT;
			case StudyPackage.ESTIMATE_ROW__RESERVE:
				return reserve != RESERVE_EDEFAULT;
			case StudyPackage.ESTIMATE_ROW__IBNR:
				return IBNR_EDEFAULT == null ? ibnr != null : !IBNR_EDEFAULT.equals(ibnr);
			case StudyPackage.ESTIMATE_ROW__RBNS:
				return RBNS_EDEFAULT == null ? rbns != null : !RBNS_EDEFAULT.equals(rbns);
			case StudyPackage.ESTIMATE_ROW__CASE_RESERVES:
				return CASE_RESERVES_EDEFAULT == null ? caseReserves != null : !CASE_RESERVES_EDEFAULT.equals(caseReserves);
			case StudyPackage.ESTIMATE_ROW__DISCOUNTED_RESERVE:
				return DISCOUNTED_RESERVE_EDEFAULT == null ? discountedReserve != null : !DISCOUNTED_RESERVE_EDEFAULT.equals(discountedReserve);
			case StudyPackage.ESTIMATE_ROW__RMSEP:
				return RMSEP_EDEFAULT == null ? rmsep != null : !RMSEP_EDEFAULT.equals(rmsep);
			case StudyPackage.ESTIMATE_ROW__PROCESS_ERROR:
				return PROCESS_ERROR_EDEFAULT == null ? processError != null : !PROCESS_ERROR_EDEFAULT.equals(processError);
			case StudyPackage.ESTIMATE_ROW__ESTIMATION_ERROR:
				return ESTIMATION_ERROR_EDEFAULT == null ? estimationError != null : !ESTIMATION_ERROR_EDEFAULT.equals(estimationError);
			case StudyPackage.ESTIMATE_ROW__ONE_YEAR_RMSEP:
				return ONE_YEAR_RMSEP_EDEFAULT == null ? oneYearRmsep != null : !ONE_YEAR_RMSEP_EDEFAULT.equals(oneYearRmsep);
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
		result.append(" (reported: ");
		result.append(reported);
		result.append(", paid: ");
		result.append(paid);
		result.append(", reserve: ");
		result.append(reserve);
		result.append(", ibnr: ");
		result.append(ibnr);
		result.append(", rbns: ");
		result.append(rbns);
		result.append(", caseReserves: ");
		result.append(caseReserves);
		result.append(", discountedReserve: ");
		result.append(discountedReserve);
		result.append(", rmsep: ");
		result.append(rmsep);
		result.append(", processError: ");
		result.append(processError);
		result.append(", estimationError: ");
		result.append(estimationError);
		result.append(", oneYearRmsep: ");
		result.append(oneYearRmsep);
		result.append(')');
		return result.toString();
	}

} // EstimateRow
